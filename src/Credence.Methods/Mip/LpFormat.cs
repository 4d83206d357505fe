namespace Credence.Methods.Mip;

/// <summary>The LP format of CPLEX, with every number written in full.</summary>
internal static class LpFormat
{
    // Some readers take no line over 560 characters.
    private const int LineLength = 100;

    public static IEnumerable<string> Lines(LinearModel model, Sum objective, IEnumerable<string> notes) =>
    [
        .. notes.Select(note => $"\\ {note}"),
        "Minimize",
        .. Wrapped("objective", objective, ""),
        "Subject To",
        .. model.Rows.SelectMany(row =>
            Wrapped(row.Name, row.Sum, $" {(row.IsEquation ? "=" : "<=")} {Wording.Exact(row.Limit)}")),
        "Bounds",
        .. model.Variables.Where(variable => !variable.IsBinary)
            .Select(variable => $" 0 <= {variable.Name} <= {Wording.Exact(variable.Most)}"),
        "Binaries",
        .. model.Variables.Where(variable => variable.IsBinary).Select(variable => $" {variable.Name}"),
        "Generals",
        .. model.Variables.Where(variable => variable is { IsInteger: true, IsBinary: false })
            .Select(variable => $" {variable.Name}"),
        "End",
    ];

    private static IEnumerable<string> Wrapped(string name, Sum sum, string ending)
    {
        string line = $" {name}:";
        foreach ((Variable variable, double coefficient) in sum.Terms)
        {
            if (line.Length > LineLength)
            {
                yield return line;
                line = "  ";
            }

            string size = Math.Abs(coefficient) == 1 ? "" : $"{Wording.Exact(Math.Abs(coefficient))} ";
            line += $" {(coefficient < 0 ? '-' : '+')} {size}{variable.Name}";
        }

        yield return line + ending;
    }
}
