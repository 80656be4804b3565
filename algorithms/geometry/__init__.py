"""The pipeline that moves vector geometry between the Earth and a map."""
