// Package peak gives the most memory that a finished process held.
package peak
