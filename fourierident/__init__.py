"""Find the partial differential equation behind a noisy recording."""
