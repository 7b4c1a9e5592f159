package learn

import (
	"math"

	"veatu/internal/model/errmodel"
)

// A Choice is a set of options, of which one was the right one.
type Choice struct {
	Options []errmodel.Signals
	Right   int
	Weight  float64
}

const (
	// weightVariance is that of the Gaussian prior on each weight. A few
	// hundred choices outweigh it, and a signal that none shows keeps its seed.
	weightVariance = 1

	maxNewtonSteps = 50
	converged      = 1e-6 // a step that gains less ends the fit
)

const dimensions = int(errmodel.NumSignals)

// Weights fits a conditional logit: the weights w, near the seed, under which
// the right options are likeliest when
//
//	p(option) = exp(-w·option) / Σ exp(-w·other).
//
// The loss is convex, and Newton's method with halved steps finds its minimum.
func Weights(seed errmodel.Signals, choices []Choice) errmodel.Signals {
	w := seed
	loss, gradient, hessian := logitLoss(&w, &seed, choices)
	for range maxNewtonSteps {
		direction := solve(hessian, gradient)
		before := loss
		for step := 1.0; step > converged; step /= 2 {
			next := w
			for i := range next {
				next[i] -= step * direction[i]
			}
			if l, g, h := logitLoss(&next, &seed, choices); l < loss {
				w, loss, gradient, hessian = next, l, g, h
				break
			}
		}
		if before-loss < converged {
			break
		}
	}
	return w
}

type matrix [dimensions]errmodel.Signals

func logitLoss(w, seed *errmodel.Signals, choices []Choice) (loss float64, gradient errmodel.Signals, hessian matrix) {
	for i := range dimensions {
		d := w[i] - seed[i]
		loss += d * d / (2 * weightVariance)
		gradient[i], hessian[i][i] = d/weightVariance, 1.0/weightVariance
	}
	var costs []float64
	for _, c := range choices {
		costs = costs[:0]
		least := math.Inf(1)
		for k := range c.Options {
			costs = append(costs, w.Sum(&c.Options[k], 0, errmodel.NumSignals))
			least = min(least, costs[k])
		}
		var total float64
		for _, cost := range costs {
			total += math.Exp(least - cost)
		}
		loss += c.Weight * (costs[c.Right] - least + math.Log(total))

		// The gradient is the right option less the mean one, and the Hessian
		// is the covariance of the options.
		var mean errmodel.Signals
		for k := range c.Options {
			p, x := math.Exp(least-costs[k])/total, &c.Options[k]
			for i := range dimensions {
				if x[i] == 0 {
					continue
				}
				mean[i] += p * x[i]
				for j := range dimensions {
					hessian[i][j] += c.Weight * p * x[i] * x[j]
				}
			}
		}
		for i := range dimensions {
			gradient[i] += c.Weight * (c.Options[c.Right][i] - mean[i])
			for j := range dimensions {
				hessian[i][j] -= c.Weight * mean[i] * mean[j]
			}
		}
	}
	return loss, gradient, hessian
}

// solve returns x such that ax = b, by Gauss-Jordan elimination. The matrix is
// positive definite, so it needs no pivoting.
func solve(a matrix, b errmodel.Signals) errmodel.Signals {
	for i := range dimensions {
		for row := range dimensions {
			if row == i {
				continue
			}
			factor := a[row][i] / a[i][i]
			for j := i; j < dimensions; j++ {
				a[row][j] -= factor * a[i][j]
			}
			b[row] -= factor * b[i]
		}
	}
	for i := range dimensions {
		b[i] /= a[i][i]
	}
	return b
}
