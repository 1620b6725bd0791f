"""The engine. It knows neither spaCy nor any one language."""
