"""Example models. Each file named ``…model`` has a function ``build`` that gives one."""
