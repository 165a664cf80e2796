"""The queue of recordings to recognise."""
