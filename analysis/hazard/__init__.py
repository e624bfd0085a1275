"""From shaking to the probability of damage, and from that to sampled damage."""
