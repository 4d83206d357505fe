namespace Credence.Methods.Mip;

/// <summary>
/// A mixed-integer program in managed memory, so that it can be solved, cut and written to a file alike.
/// </summary>
internal sealed class LinearModel
{
    private readonly List<Variable> variables = [];
    private readonly List<Variable> choices = [];
    private readonly List<Row> rows = [];
    private readonly Dictionary<string, int> uses = [];

    public IReadOnlyList<Variable> Variables => variables;

    /// <summary>The yes-or-no variables from which all others follow.</summary>
    public IReadOnlyList<Variable> Choices => choices;

    public IReadOnlyList<Row> Rows => rows;

    /// <summary>An id in the few characters that every LP and MPS reader takes.</summary>
    public static string SafeName(string id) =>
        string.Concat(id.Take(32).Select(letter => char.IsAsciiLetterOrDigit(letter) ? letter : '_'));

    public Variable Choice(string name)
    {
        choices.Add(Integer(name, 1));
        return choices[^1];
    }

    public Variable Integer(string name, int most) => Add(name, most, isInteger: true);

    public Variable Continuous(string name, double most) => Add(name, most, isInteger: false);

    public void AtMost(string name, Sum sum, double limit = 0) => Add(new Row(name, sum, limit));

    public void Equal(string name, Sum sum, double value = 0) => Add(new Row(name, sum, value, IsEquation: true));

    private Variable Add(string name, double most, bool isInteger)
    {
        variables.Add(new Variable(variables.Count, Unique(name), most, isInteger));
        return variables[^1];
    }

    private void Add(Row row)
    {
        // A row without terms holds for the empty plan, like all others, and so it always holds.
        if (row.Sum.Merged() is { Terms.Length: > 0 } sum)
        {
            rows.Add(row with { Name = Unique(row.Name), Sum = sum });
        }
    }

    /// <summary>Different ids can make the same word.</summary>
    private string Unique(string name)
    {
        int use = uses[name] = uses.GetValueOrDefault(name) + 1;
        return use == 1 ? name : FormattableString.Invariant($"{name}.{use}");
    }
}
