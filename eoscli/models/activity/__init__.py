"""Activity models: a liquid with an excess Gibbs energy, and an ideal vapour."""
