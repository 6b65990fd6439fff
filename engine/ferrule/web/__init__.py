"""The local web page and its JSON API. The server keeps no design: the browser sends what it needs each time."""
