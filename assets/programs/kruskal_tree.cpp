// The Kruskal tree, and its queries. O((N + M + Q) log M).
// Solves "New Roads Queries", CSES 2101.
// It recurses up to N deep. Judges allow that; at home,
// run `ulimit -s unlimited` first.
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

const int NONE = -1;
struct Edge { int u, v, w; };
vector<int> dsu, parent, weight, first, last, leaves;
vector<vector<int>> children, up;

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

void build(int n, vector<Edge> edges) {
  for (int v = 0; v < n; v++) new_node(0, {});
  stable_sort(edges.begin(), edges.end(),
              [](Edge a, Edge b) { return a.w < b.w; });
  for (auto [u, v, w] : edges) {
    int a = find(u), b = find(v);
    if (a == b) continue;
    new_node(w, {a, b});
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

int bottleneck(int u, int v) {
  if (u == v) return 0;
  int t = lca(u, v);
  if (t == NONE) return -1;
  return weight[t];
}

// How many vertices v reaches by weights up to the limit.
// This judge does not ask it, but many do.
int count_reachable(int v, int limit) {
  int t = climb(v, [&](int a) { return weight[a] <= limit; });
  return last[t] - first[t] + 1;
}

int main() {
  ios::sync_with_stdio(false);
  cin.tie(nullptr);
  int n, m, q, a, b;
  cin >> n >> m >> q;
  vector<Edge> roads;
  for (int day = 1; day <= m; day++) {
    cin >> a >> b;
    roads.push_back({a - 1, b - 1, day});
  }
  build(n, roads);
  prepare();
  while (q--) {
    cin >> a >> b;
    cout << bottleneck(a - 1, b - 1) << '\n';
  }
}
