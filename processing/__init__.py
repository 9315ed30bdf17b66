"""The Processing provider: a folder for each toolbox group, a file for each algorithm."""
