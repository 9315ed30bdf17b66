"""Example models. Each file but ``builder`` has a function ``build`` that gives one."""
