"""The parts of scripts/bench. Each prints one table of docs/benchmarks.md."""
