"""A lemmatizer's options, and the word lists that users bring."""
