using Credence.Methods.Mip;

namespace Credence.Methods.Exact;

/// <summary>The cost in the model, gathered in items of which each is paid through one variable at most.</summary>
internal sealed class CostTerms
{
    private readonly List<(Variable Variable, double Rate)> terms = [];
    private readonly Dictionary<(string Item, int Stop), double> largest = [];

    public Sum Total => new Sum([.. terms]).Merged();

    /// <summary>A cost that no plan passes.</summary>
    public double Ceiling => largest.Values.Sum();

    public void Add(string item, int stop, Sum cost)
    {
        terms.AddRange(cost.Terms);
        double most = cost.Terms.Sum(term => term.Coefficient * term.Variable.Most);
        largest[(item, stop)] = Math.Max(most, largest.GetValueOrDefault((item, stop)));
    }
}
