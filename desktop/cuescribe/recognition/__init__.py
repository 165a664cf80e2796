"""Speech recognition: models, graphs, the search and its scheduling."""
