package tables

import (
	"testing"

	"github.com/stretchr/testify/assert"
	"github.com/stretchr/testify/require"
)

func TestTitlesAndPatronymsKeepNoNamesApart(t *testing.T) {
	for one, other := range map[string]string{
		"Dr. Siti Aminah binti Yusof":  "Dr Siti Aminah Yusof",
		"PM Dr. Faridah Ismail":        "Prof. Madya Dr. Faridah Ismail",
		"PM Ts. Faridah bt. Ismail":    "Assoc. Prof. Faridah bte Ismail",
		"En. Rajesh a/l Kumar":         "Ir. Rajesh Kumar",
		"Cik Devi A/P Raman":           "Pn. Devi Raman",
		"Dato’ Seri Azman b. Hashim":   "Ustaz Hj. Azman Bin Hj. Hashim",
		"Profesor Datin Hajah Nor Ali": "Associate Professor Nor bt Ali",
	} {
		rows := "\nX," + one + ",2\nY," + other + ",2"
		in, err := files{"courses.csv": "Kod,Pensyarah,Kredit" + rows}.read(t, nil)
		require.NoError(t, err)
		assert.Equal(t, []string{one}, in.Problem.Classes[1].Lecturers)

		in, err = files{"courses.csv": "course,lecturers,meetings" + rows}.read(t, nil)
		require.NoError(t, err)
		assert.Contains(t, said(nil, in.Warnings), "look like one lecturer", one)
	}
}

func TestACapitalBMayBeAnInitial(t *testing.T) {
	in, err := files{"courses.csv": "Kod,Pensyarah,Kredit\nX,Azman B. Hashim,2\nY,Azman bin Hashim,2"}.read(t, nil)
	require.NoError(t, err)
	assert.Equal(t, []string{"Azman bin Hashim"}, in.Problem.Classes[1].Lecturers)
	assert.Contains(t, said(nil, in.Warnings), "look like one lecturer")
}
