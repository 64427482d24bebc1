// Deletions run backwards, as merges. O((N + M + Q) log N).
// Solves "Graph and Queries", Codeforces 1416D.
// It recurses up to N deep. Judges allow that; at home,
// run `ulimit -s unlimited` first.
#include <algorithm>
#include <iostream>
#include <utility>
#include <vector>
using namespace std;

vector<int> dsu, first, last, leaves;
vector<vector<int>> children;

int find(int v) {
  if (dsu[v] != v)
    dsu[v] = find(dsu[v]);
  return dsu[v];
}

void add_edge(pair<int, int> edge) {
  int a = find(edge.first), b = find(edge.second);
  if (a == b) return;
  int t = dsu.size();
  dsu.push_back(t);
  children.push_back({a, b});
  dsu[a] = dsu[b] = t;
}

// The leaves under t have positions first[t] to last[t].
void number_leaves(int t) {
  first[t] = leaves.size() + 1;
  if (children[t].empty()) leaves.push_back(t);
  for (int c : children[t]) number_leaves(c);
  last[t] = leaves.size();
}

// A segment tree of (value, position), for positions below size.
struct Maxima {
  int size;
  vector<pair<int, int>> top;
  Maxima(int size) : size(size), top(2 * size) {}

  void set(int position, int value) {
    int i = size + position;
    top[i] = {value, position};
    while (i /= 2) top[i] = max(top[2 * i], top[2 * i + 1]);
  }

  pair<int, int> over(int low, int high) {
    pair<int, int> found;
    int l = size + low, r = size + high + 1;
    for (; l < r; l /= 2, r /= 2) {
      if (l % 2) found = max(found, top[l++]);
      if (r % 2) found = max(found, top[--r]);
    }
    return found;
  }
};

int main() {
  ios::sync_with_stdio(false);
  cin.tie(nullptr);
  int n, m, q;
  cin >> n >> m >> q;
  vector<int> value(n), type(q), subject(q), pinned(q);
  vector<pair<int, int>> edges(m);
  vector<bool> deleted(m);
  for (int& p : value) cin >> p;
  for (auto& [a, b] : edges) cin >> a >> b, a--, b--;
  for (int i = 0; i < q; i++) {
    cin >> type[i] >> subject[i];
    subject[i]--;
    if (type[i] == 2) deleted[subject[i]] = true;
  }

  children.resize(n);
  for (int v = 0; v < n; v++) dsu.push_back(v);
  for (int e = 0; e < m; e++)
    if (!deleted[e]) add_edge(edges[e]);
  for (int i = q - 1; i >= 0; i--) {
    if (type[i] == 2) add_edge(edges[subject[i]]);
    else pinned[i] = find(subject[i]);
  }
  int nodes = dsu.size();
  first = last = vector<int>(nodes);
  for (int t = 0; t < nodes; t++)
    if (dsu[t] == t) number_leaves(t);

  Maxima maxima(n + 1);
  for (int v = 0; v < n; v++) maxima.set(first[v], value[v]);
  for (int i = 0; i < q; i++) {
    if (type[i] == 2) continue;
    int t = pinned[i];
    auto [most, position] = maxima.over(first[t], last[t]);
    cout << most << '\n';
    maxima.set(position, 0);
  }
}
