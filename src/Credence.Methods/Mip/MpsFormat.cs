namespace Credence.Methods.Mip;

/// <summary>Free MPS format, with every number written in full.</summary>
internal static class MpsFormat
{
    public static IEnumerable<string> Lines(LinearModel model, Sum objective, IEnumerable<string> notes)
    {
        ILookup<Variable, string> entries = model.Rows.Prepend(new Row("objective", objective, 0))
            .SelectMany(row => row.Sum.Terms, (row, term) => (row.Name, term.Variable, term.Coefficient))
            .ToLookup(entry => entry.Variable, entry => $"{entry.Name} {Wording.Exact(entry.Coefficient)}");
        return
        [
            .. notes.Select(note => $"* {note}"),
            "NAME credence",
            "ROWS",
            " N objective",
            .. model.Rows.Select(row => $" {(row.IsEquation ? 'E' : 'L')} {row.Name}"),
            "COLUMNS",
            " MARKER 'MARKER' 'INTORG'",
            .. Columns(integer: true),
            " MARKER 'MARKER' 'INTEND'",
            .. Columns(integer: false),
            "RHS",
            .. model.Rows.Where(row => row.Limit != 0).Select(row => $" RHS {row.Name} {Wording.Exact(row.Limit)}"),
            "BOUNDS",
            .. model.Variables.Select(variable => $" UP BOUND {variable.Name} {Wording.Exact(variable.Most)}"),
            "ENDATA",
        ];

        IEnumerable<string> Columns(bool integer) => model.Variables.Where(variable => variable.IsInteger == integer)
            .SelectMany(
                variable => entries[variable].DefaultIfEmpty("objective 0"),
                (variable, entry) => $" {variable.Name} {entry}");
    }
}
