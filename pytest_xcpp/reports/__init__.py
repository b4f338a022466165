"""`--xcpp-report`: the results of a run as JSON, Markdown or HTML."""
