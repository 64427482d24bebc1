"""What compilers do with dominators: blocks, loops, SSA form and control dependence."""
