"""The yardstick for stepping: a Streamlit app that reruns, and sends fresh pyvis HTML each step."""

import json

import streamlit as st
from pyvis.network import Network

from benchmarks.inputs import edges_for_stepping
from treetrace.publishing import bundle

PAGE = """<div id="pane" style="height: 400px"></div><script>{engine}</script><script>
const options = {{physics: false, edges: {{smooth: false}}}};
const network = new vis.Network(pane, {{nodes: {nodes}, edges: {edges}}}, options);
network.once("afterDrawing", () => setTimeout(() => parent.postMessage("painted", "*")));
</script>"""

n, m = int(st.query_params["n"]), int(st.query_params["m"])
step = st.session_state["step"] = st.session_state.get("step", 0) + st.button("Next")
network = Network(directed=True, cdn_resources="in_line")
for v in range(n):
    colour = "orange" if v == step % n else "white"
    network.add_node(str(v), shape="circle", color=colour, x=v % 23 * 70, y=v // 23 * 70)
for u, v in edges_for_stepping(n, m):
    network.add_edge(str(u), str(v))
st.iframe(
    PAGE.format(
        engine=bundle.vis_network(),
        nodes=json.dumps(network.nodes),
        edges=json.dumps(network.edges),
    ),
    height=420,
)
