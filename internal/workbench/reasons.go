package workbench

import (
	"net/http"
	"time"

	"github.com/jadual-go/jadual/advice"
	"github.com/jadual-go/jadual/problem"
)

const explainFor = 20 * time.Second

type explanation struct {
	advice.Explanation
	Locked []problem.ClassKey `json:"locked"` // the classes that the page has pinned
}

// reasons tries the quick proofs or, when asked to look deep, searches for a cause.
// That takes long, so the term is not held meanwhile.
func (s *Server) reasons(r *http.Request) (found explanation, err error) {
	var p *plan
	if err := s.with(r.PathValue("term"), func(t *term) (err error) {
		p, err = t.planned(r.Context())
		return err
	}); err != nil {
		return found, err
	}
	if r.URL.Query().Has("deep") {
		deep, err := advice.Explain(r.Context(), p.pinned.Problem, advice.SearchOptions{Time: explainFor})
		if err != nil {
			return found, err
		}
		found.Explanation = *deep
	} else if found.Reasons, err = advice.Prove(r.Context(), p.pinned.Problem); err != nil {
		return found, err
	}
	translate := query{r.URL.Query()}.translator()
	for i, reason := range found.Reasons {
		found.Reasons[i].Message, found.Reasons[i].Remedies = translate(reason.Message), each(reason.Remedies, translate)
	}
	found.Locked = each(p.locks(), func(row problem.Meeting) problem.ClassKey { return row.ClassKey })
	return found, nil
}
