"""The Aluminum Design Manual 2020, Part I."""
