"""Elements x rules -> results. `nodes` is the evaluator."""
