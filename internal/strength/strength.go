// Package strength tells whether a password is easy to guess.
//
// The word lists and the estimate are zxcvbn's. Its matcher is not used: it
// indexes some 90,000 words when the program starts, which costs more time and
// memory than the rest of start-up together. Scanning the lists takes a
// millisecond, and happens only when a password is chosen.
package strength

import (
	"math"
	"slices"
	"strings"
	"unicode"

	"github.com/trustelem/zxcvbn/frequency"
	"github.com/trustelem/zxcvbn/match"
	"github.com/trustelem/zxcvbn/scoring"

	"postern/internal/fold"
)

const (
	// minGuesses is zxcvbn's score 3 of 4.
	minGuesses = 1e8
	// maxRated is how many characters are rated. The estimate's cost grows with the cube of the length.
	maxRated = 48
	minPiece = 3
)

var (
	unleet = strings.NewReplacer("@", "a", "4", "a", "3", "e", "1", "i", "!", "i", "0", "o", "$", "s", "5", "s", "7", "t")
	runs   = []string{
		"abcdefghijklmnopqrstuvwxyz", "01234567890123456789", "!@#$%^&*()_+", "qwertyuiop[]asdfghjkl;'zxcvbnm,./",
		"qwertyuiopasdfghjklzxcvbnm", "qwertzuiopasdfghjklyxcvbnm", "azertyuiopqsdfghjklmwxcvbn",
		"1qaz2wsx3edc4rfv5tgb6yhn7ujm", "1q2w3e4r5t6y7u8i9o0p", "q1w2e3r4t5y6u7i8o9p0", "qazwsxedcrfvtgbyhnujm",
	}
)

// Weak reports whether a guesser who knows the given words would soon find the password.
func Weak(password string, known ...string) bool {
	var words []string
	for _, text := range known {
		text = fold.Key(text)
		words = append(words, text)
		words = append(words, strings.FieldsFunc(text, func(r rune) bool { return !unicode.IsLetter(r) && !unicode.IsDigit(r) })...)
	}
	// A long password is weak only if each stretch of it is.
	for stretch := range slices.Chunk([]rune(fold.Key(password)), maxRated) {
		if guesses(string(stretch), words) >= minGuesses {
			return false
		}
	}
	return true
}

func guesses(text string, known []string) float64 {
	var found []*match.Match
	add := func(from, to int, guesses float64) {
		if to-from < len(text) {
			guesses = max(guesses, scoring.MinSubmatchGuessesMultiChar)
		}
		found = append(found, &match.Match{I: from, J: to - 1, Token: text[from:to], Guesses: guesses})
	}
	findWords(text, known, add)
	for _, list := range frequency.FrequencyLists {
		findWords(text, list, add)
	}
	findRuns(text, add)
	findRepeats(text, known, add)
	return scoring.MostGuessableMatchSequence(text, found, false).Guesses
}

type adder func(from, to int, guesses float64)

// findWords looks for each word of a list, most common first, as typed and with digits for letters.
func findWords(text string, list []string, add adder) {
	for variant, text := range slices.Compact([]string{text, unleet.Replace(text)}) {
		for rank, word := range list {
			for from := 0; len(word) >= minPiece; from += len(word) {
				at := strings.Index(text[from:], word)
				if at < 0 {
					break
				}
				from += at
				add(from, from+len(word), float64((rank+1)*(1+variant)))
			}
		}
	}
}

// findRuns looks for stretches of the alphabet or a keyboard, either way round, and for years.
func findRuns(text string, add adder) {
	for from := range len(text) {
		for to := from + minPiece; to <= len(text); to++ {
			piece := []byte(text[from:to])
			if len(piece) == 4 && strings.Trim(string(piece), "0123456789") == "" && string(piece) >= "1930" && string(piece) < "2050" {
				add(from, to, 120)
			}
			slices.Reverse(piece)
			if slices.ContainsFunc(runs, func(run string) bool {
				return strings.Contains(run, text[from:to]) || strings.Contains(run, string(piece))
			}) {
				add(from, to, 20*float64(to-from))
			}
		}
	}
}

// findRepeats prices a repeated piece as the piece itself, times the repeats.
func findRepeats(text string, known []string, add adder) {
	for from := 0; from < len(text); from++ {
		for size := 1; from+2*size <= len(text); size++ {
			piece, times := text[from:from+size], 1
			for strings.HasPrefix(text[from+times*size:], piece) {
				times++
			}
			if times*size <= size+1 {
				continue
			}
			price := math.Pow(scoring.BruteforceCardinality, float64(size))
			if size > minPiece {
				price = guesses(piece, known)
			}
			add(from, from+times*size, price*float64(times))
			from += times*size - 1
			break
		}
	}
}
