"""What every folder needs: translation, version switches, resources and the log."""
