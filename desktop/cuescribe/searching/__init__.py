"""Finding text in transcripts, lattices and slides."""
