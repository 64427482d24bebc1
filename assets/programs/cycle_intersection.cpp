// A vertex on every cycle. O(M log^2 N).
// Solves "The Meeting Place...", Codeforces 982F.
// It recurses up to N deep. Judges allow that; at home,
// run `ulimit -s unlimited` first.
#include <iostream>
#include <set>
#include <utility>
#include <vector>
using namespace std;

vector<set<int>> before;  // each vertex's predecessors
vector<int> ways;         // how many successors it has
vector<int> one_way;      // any one of them
vector<int> merged_into;
vector<bool> gone;

int find(int v) {
  int& into = merged_into[v];
  return into == v ? v : into = find(into);
}

// A vertex with no way on is on no cycle.
void peel(int n) {
  vector<int> sinks;
  for (int v = 0; v < n; v++)
    if (ways[v] == 0) sinks.push_back(v);
  while (!sinks.empty()) {
    int v = sinks.back();
    sinks.pop_back();
    gone[v] = true;
    for (int p : before[v])
      if (--ways[p] == 0) sinks.push_back(p);
  }
}

// If v is u's only way on, every cycle through u passes v.
void contract(int n) {
  vector<int> ready;
  for (int v = 0; v < n; v++) {
    if (gone[v]) continue;
    for (int p : before[v]) one_way[p] = v;
    if (ways[v] == 1) ready.push_back(v);
  }
  while (!ready.empty()) {
    int u = ready.back(), v = find(one_way[u]);
    ready.pop_back();
    if (u == v) continue;  // only a self-loop is left
    merged_into[u] = v;
    gone[u] = true;
    before[v].erase(u);
    // Small into large, or this is quadratic.
    if (before[u].size() > before[v].size())
      swap(before[u], before[v]);
    for (int p : before[u]) {
      bool twice = !before[v].insert(p).second;
      if (twice && --ways[p] == 1) ready.push_back(p);
    }
    before[u].clear();
  }
}

int main() {
  ios::sync_with_stdio(false);
  cin.tie(nullptr);
  int n, m;
  cin >> n >> m;
  before.resize(n);
  ways = one_way = vector<int>(n);
  gone.resize(n);
  for (int v = 0; v < n; v++) merged_into.push_back(v);
  while (m--) {
    int u, v;
    cin >> u >> v;
    if (before[v - 1].insert(u - 1).second) ways[u - 1]++;
  }
  peel(n);
  contract(n);

  vector<int> survivors;
  for (int v = 0; v < n; v++)
    if (!gone[v]) survivors.push_back(v + 1);
  cout << (survivors.size() == 1 ? survivors[0] : -1) << '\n';
}
