package tables

func (r *reader) advise() {}
