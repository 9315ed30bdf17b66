"""Planning a survey."""
