package words

// Message translates a finished English message. One that it does not know comes back whole, with false.
func (l Language) Message(english string) (text string, translated bool) { return english, false }
