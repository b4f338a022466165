"""The families of directives. Each adds itself to the tables of the preprocessor."""
