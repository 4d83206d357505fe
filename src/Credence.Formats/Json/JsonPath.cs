namespace Credence.Formats;

/// <summary>Turns values into paths such as <c>stops[3].delivery</c>, and back. Only a fault pays for this.</summary>
internal static class JsonPath
{
    public static string Of(JsonValue target)
    {
        string path = "";
        for (JsonValue at = JsonValue.RootOf(target.Span.Source); at.Span != target.Span;)
        {
            (string step, at) = Steps(at).First(child => child.Value.Span.End >= target.Span.End);
            path += step;
        }

        return path.TrimStart('.');
    }

    /// <summary>A fault at a path from a value. Its line is that of the last step that the file has.</summary>
    public static InputException Fault(JsonValue from, string path, string reason)
    {
        string rest = path == "" || path[0] == '[' ? path : $".{path}";
        string fullPath = (Of(from) + rest).TrimStart('.');
        while (rest != "" && Steps(from).FirstOrDefault(child => BeginsWith(rest, child.Step)) is ({ } step, var next))
        {
            (from, rest) = (next, rest[step.Length..]);
        }

        return from.Span.Source.Fault(from.Span.Start, fullPath, reason);
    }

    private static bool BeginsWith(string path, string step) =>
        path.StartsWith(step, StringComparison.Ordinal) && (path == step || path[step.Length] is '.' or '[');

    private static IEnumerable<(string Step, JsonValue Value)> Steps(JsonValue parent) =>
        parent.IsObject ? parent.Members().Select(member => ($".{Spelling.Excerpt(member.Key)}", member.Value))
        : parent.IsList ? parent.Items().Select((item, index) => ($"[{index}]", item))
        : [];
}
