algebra hall 0 0
biology attic 0 1
algebra hall 1 0
