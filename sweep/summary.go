package sweep

// Summary is what a sweep's runs show.
type Summary struct {
	Plan     Plan      `json:"plan"`
	Runs     int       `json:"runs"`
	Missing  int       `json:"missing"`
	Settings []Figures `json:"settings"`
	Winner   *Setting  `json:"winner"`  // nil unless one setting beats every other
	Verdict  string    `json:"verdict"` // in plain English
}

// Figures sums up the runs of one setting.
type Figures struct {
	Setting
	Runs        int      `json:"runs"`
	Success     Estimate `json:"success"`     // the share of runs with no hard violation
	KFO         Estimate `json:"kfo"`         // the median
	Generations Estimate `json:"generations"` // the median, with unfinished searches at the limit
	BeatenBy    int      `json:"beaten_by"`   // settings shown to be better; 0 while runs are missing
}

// Summary gives each setting's figures, and compares the settings once no run
// is missing.
//
// Runs rank by score, and equal scores by the individuals bred. Each pair of
// settings is compared by a permutation test of those ranks, paired by seed.
// Holm's correction keeps the chance of any false difference to 5%.
func (r *Results) Summary() Summary {
	groups := r.bySetting()
	s := Summary{Plan: r.Plan, Runs: len(r.Runs), Missing: len(r.Missing())}
	for _, runs := range groups {
		s.Settings = append(s.Settings, figuresOf(runs))
	}
	if s.Missing == 0 {
		s.judge(groups)
	}
	s.Verdict = s.verdict()
	return s
}

func figuresOf(runs []Outcome) Figures {
	successes := 0
	for _, run := range runs {
		if run.Score.Hard == 0 {
			successes++
		}
	}
	return Figures{
		Setting: runs[0].Setting, Runs: len(runs), Success: proportion(successes, len(runs)),
		KFO:         median(each(runs, func(o Outcome) float64 { return float64(o.Score.KFO()) })),
		Generations: median(each(runs, func(o Outcome) float64 { return float64(o.Generations) })),
	}
}

func each(runs []Outcome, figure func(Outcome) float64) []float64 {
	values := make([]float64, len(runs))
	for i, run := range runs {
		values[i] = figure(run)
	}
	return values
}
