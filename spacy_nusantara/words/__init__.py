"""The parts of `Lemmatizer`: settings, users' word lists, names, context and tokens."""
