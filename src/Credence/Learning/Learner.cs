using Credence.Learning;

namespace Credence;

/// <summary>Turns records of past days into a problem's estimates.</summary>
public static class Learner
{
    /// <summary>
    /// Gives loads, service times and the travel spread whole distributions, and finds how far a day's go together.
    /// </summary>
    /// <remarks>
    /// Where records say what was ordered, a stop's figure is taken as today's order, and multiplied by the ratio that
    /// they show. Otherwise its own records replace its figure. A stop with few records or none borrows from the
    /// others, but one with a triangle and no records keeps the triangle.
    /// </remarks>
    /// <exception cref="InputException">The records hold nothing to learn, or an unknown dimension.</exception>
    public static LearnedProblem Learn(Problem problem, History history)
    {
        ArgumentNullException.ThrowIfNull(problem);
        ArgumentNullException.ThrowIfNull(history);
        HistoryModel model = new(history, RecordMatching.For(problem, history));
        if (model is { AtStops: [], Drives: null })
        {
            throw new InputException(
                "history",
                "no record has anything to learn from; give a delivery, a pickup, a service time, or a drive beside "
                + "its planned time.");
        }

        Problem learned =
            problem.With(stops: problem.Stops.Select(model.Forecast), travel: model.Forecast(problem.Travel));
        return new LearningAccount(history, model, learned with { Correlation = model.Forecast(problem.Correlation) })
            .Give();
    }
}
