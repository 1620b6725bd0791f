"""Learning from words with their right lemmas, and finding the words that are worth checking."""
