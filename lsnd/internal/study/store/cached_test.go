package store

import "testing"

// ask gets a number from the store, or else computes it as 7.
func ask(t *testing.T, d Dir, keep bool) (value int, wasComputed bool) {
	t.Helper()
	got, err := Cached(d, "", func() string { return key(1) }, func() (*int, bool, error) {
		wasComputed = true
		return new(7), keep, nil
	})
	check(t, err)
	return *got, wasComputed
}

func TestOnlyWhatIsKeptIsReturnedAgain(t *testing.T) {
	for _, keep := range []bool{true, false} {
		d := Dir(t.TempDir())
		ask(t, d, keep)
		if value, wasComputed := ask(t, d, keep); value != 7 || wasComputed == keep {
			t.Errorf("with keep %v, the second answer is %d, computed %v", keep, value, wasComputed)
		}
	}
}

func TestAnEntryOfAnotherTypeIsComputedAgain(t *testing.T) {
	d := Dir(t.TempDir())
	check(t, d.Put(key(1), "", []byte(`"text"`)))
	if value, _ := ask(t, d, true); value != 7 {
		t.Errorf("the answer is %d", value)
	}
}

func TestAKeyDependsOnAllOfItsInputs(t *testing.T) {
	if Key([]float64{1, 2}) == Key([]float64{1, 2.0000001}) {
		t.Error("two inputs have one key")
	}
}
