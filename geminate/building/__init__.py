"""`geminate build`: what a model's folder should hold, and how to bring the disk in line."""
