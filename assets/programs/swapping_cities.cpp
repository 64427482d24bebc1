// The lowest switchable node over both cars. O((M + Q) log M).
// Solves "Swapping Cities", APIO 2020, with the input of
// its sample grader.
// It recurses up to M deep. Judges allow that; at home,
// run `ulimit -s unlimited` first.
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

const int NONE = -1;
struct Edge { int u, v, w; };
vector<int> dsu, parent, weight, first, last, leaves;
vector<vector<int>> children, up;
vector<bool> switchable;  // its component is no simple path

int find(int v) {
  if (dsu[v] != v)
    dsu[v] = find(dsu[v]);
  return dsu[v];
}

// Vertices are nodes 0 to n - 1. A new node is a root.
int new_node(int w, vector<int> below) {
  int t = dsu.size();
  dsu.push_back(t);
  parent.push_back(NONE);
  weight.push_back(w);
  children.push_back(below);
  for (int c : below) dsu[c] = parent[c] = t;
  return t;
}

// Every edge makes a node, since any can end a simple path.
void build(int n, vector<Edge> edges) {
  vector<int> degree(n);
  switchable.resize(n + edges.size());
  for (int v = 0; v < n; v++) new_node(0, {});
  stable_sort(edges.begin(), edges.end(),
              [](Edge a, Edge b) { return a.w < b.w; });
  for (auto [u, v, w] : edges) {
    int a = find(u), b = find(v);
    int t = a == b ? new_node(w, {a}) : new_node(w, {a, b});
    degree[u]++, degree[v]++;
    bool inherited = switchable[a] || switchable[b];
    bool cycle = a == b;
    bool junction = degree[u] >= 3 || degree[v] >= 3;
    switchable[t] = inherited || cycle || junction;
  }
}

// The leaves under t have positions first[t] to last[t].
void number_leaves(int t) {
  first[t] = leaves.size() + 1;
  if (children[t].empty()) leaves.push_back(t);
  for (int c : children[t]) number_leaves(c);
  last[t] = leaves.size();
}

// up[k][t] is 2^k steps above t, or NONE.
void prepare() {
  int nodes = parent.size();
  first = last = vector<int>(nodes);
  for (int t = 0; t < nodes; t++)
    if (parent[t] == NONE) number_leaves(t);
  up = {parent};
  while ((1 << up.size()) < nodes) {
    vector<int> twice = up.back();
    for (int& t : twice)
      if (t != NONE) t = up.back()[t];
    up.push_back(twice);
  }
}

// The highest ancestor of t that is allowed, or t.
template <class Test>
int climb(int t, Test allowed) {
  for (int k = up.size() - 1; k >= 0; k--) {
    int a = up[k][t];
    if (a == NONE) continue;
    if (allowed(a)) t = a;
  }
  return t;
}

// For vertices u != v. NONE if they are in different trees.
int lca(int u, int v) {
  int below = climb(u, [&](int a) {
    return first[v] < first[a] || first[v] > last[a];
  });
  return parent[below];
}

int least_fuel(int x, int y) {
  int t = lca(x, y);
  if (t == NONE) return -1;
  if (switchable[t]) return weight[t];
  t = climb(t, [](int a) { return !switchable[a]; });
  if (parent[t] == NONE) return -1;
  return weight[parent[t]];
}

int main() {
  ios::sync_with_stdio(false);
  cin.tie(nullptr);
  int n, m, q, x, y;
  cin >> n >> m;
  vector<Edge> roads(m);
  for (auto& [u, v, w] : roads) cin >> u >> v >> w;
  build(n, roads);
  prepare();
  for (cin >> q; q--;) {
    cin >> x >> y;
    cout << least_fuel(x, y) << '\n';
  }
}
