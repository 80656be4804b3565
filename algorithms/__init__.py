"""The Processing provider: a folder for each group of algorithms, over a few shared ones."""
