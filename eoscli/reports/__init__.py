"""What each command tabulates and plots."""
