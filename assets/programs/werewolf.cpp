// Two Kruskal trees, and a sweep. O((N + M + Q) log M).
// Solves "Werewolf", IOI 2018, with the input of its
// sample grader.
// It recurses up to N deep. Judges allow that; at home,
// run `ulimit -s unlimited` first.
#include <algorithm>
#include <iostream>
#include <vector>
using namespace std;

const int NONE = -1;
struct Edge { int u, v, w; };

struct KruskalTree {
  vector<int> dsu, parent, weight, first, last, leaves;
  vector<vector<int>> children, up;

  KruskalTree(int n, vector<Edge> edges) {
    for (int v = 0; v < n; v++) new_node(0, {});
    stable_sort(edges.begin(), edges.end(),
                [](Edge a, Edge b) { return a.w < b.w; });
    for (auto [u, v, w] : edges) {
      int a = find(u), b = find(v);
      if (a != b) new_node(w, {a, b});
    }
    prepare();
  }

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

  // The node whose leaves t reaches by weights up to the limit.
  int climb(int t, int limit) {
    for (int k = up.size() - 1; k >= 0; k--) {
      int a = up[k][t];
      if (a != NONE && weight[a] <= limit) t = a;
    }
    return t;
  }
};

struct Fenwick {
  vector<int> sum;
  Fenwick(int n) : sum(n + 1) {}

  void add(int y) {
    for (; y < (int)sum.size(); y += y & -y) sum[y]++;
  }

  int up_to(int y) {
    int count = 0;
    for (; y > 0; y -= y & -y) count += sum[y];
    return count;
  }
};

// The left or the right side of a query's rectangle.
struct Side { int query, low, high, sign; };

int main() {
  ios::sync_with_stdio(false);
  cin.tie(nullptr);
  int n, m, q;
  cin >> n >> m >> q;
  vector<Edge> by_lower_end, by_higher_end;
  while (m--) {
    int x, y;
    cin >> x >> y;
    // Negated, so that the heaviest comes first.
    by_lower_end.push_back({x, y, -min(x, y)});
    by_higher_end.push_back({x, y, max(x, y)});
  }
  KruskalTree human(n, by_lower_end), wolf(n, by_higher_end);

  vector<vector<Side>> sides(n + 1);
  for (int i = 0; i < q; i++) {
    int s, e, l, r;
    cin >> s >> e >> l >> r;
    if (s < l || e > r) continue;
    int h = human.climb(s, -l);
    int w = wolf.climb(e, r);
    int low = wolf.first[w], high = wolf.last[w];
    sides[human.first[h] - 1].push_back({i, low, high, -1});
    sides[human.last[h]].push_back({i, low, high, +1});
  }

  // A city is the point of its two positions.
  Fenwick rows(n);
  vector<int> inside(q);
  for (int x = 1; x <= n; x++) {
    rows.add(wolf.first[human.leaves[x - 1]]);
    for (auto [i, low, high, sign] : sides[x]) {
      int seen = rows.up_to(high) - rows.up_to(low - 1);
      inside[i] += sign * seen;
    }
  }
  for (int count : inside) cout << (count > 0) << '\n';
}
