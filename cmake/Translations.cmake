# Builds the translations into both programs.
