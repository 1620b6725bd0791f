"""The optional Lampung dictionary: fetching it, and cleaning it into roots with glosses."""
