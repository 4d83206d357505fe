using System.Text.Json;

namespace Credence.Formats;

/// <summary>Reads the matrices of a large problem file as they stream by, and keeps only the rest as text.</summary>
/// <remarks>It explains no fault. A file with one is read again whole, by the reader that does.</remarks>
internal sealed class MatrixExtractor(JsonStream json)
{
    private const int SmallestFile = 16 << 20, UsualBuffer = 4 << 20;

    /// <summary>The key last met at each depth; null within a list.</summary>
    private readonly List<string?> path = [];
    private readonly List<Estimate?> row = [];
    private JsonTokenType token;
    private int lineBreaks;

    private bool IsAtMatrix => token == JsonTokenType.StartArray && path
        is ["travel", "distance" or "duration", null] or ["travel", "periods", _, "distance" or "duration", null];

    /// <summary>The text with "[]" for each matrix; null, with the stream rewound, if it must be read whole.</summary>
    public static SourceText? TryRead(
        Stream stream, string name, int smallestFile = SmallestFile, int bufferSize = UsualBuffer)
    {
        if (!stream.CanSeek || stream.Length - stream.Position < smallestFile)
        {
            return null;
        }

        long origin = stream.Position;
        try
        {
            return new MatrixExtractor(new JsonStream(stream, bufferSize)).Read(name);
        }
        catch (Exception fault) when (fault is JsonException or InputException or InvalidOperationException)
        {
            stream.Position = origin;
            return null;
        }
    }

    private static double Number(ref Utf8JsonReader reader) =>
        reader.TokenType == JsonTokenType.Number && NumberParser.Parse(reader.ValueSpan) is { } number
            ? number
            : throw new JsonException();

    private static bool TryReadEstimate(ref Utf8JsonReader reader, out Estimate estimate)
    {
        Span<double> parts = stackalloc double[3];
        estimate = default;
        for (int index = 0; reader.Read(); index++)
        {
            if (index == parts.Length)
            {
                estimate = reader.TokenType == JsonTokenType.EndArray
                    ? new Estimate(parts[0], parts[1], parts[2])
                    : throw new JsonException();
                return true;
            }

            parts[index] = Number(ref reader);
        }

        return false;
    }

    private SourceText Read(string name)
    {
        using MemoryStream rest = new();
        List<(int Offset, TravelMatrix Matrix, int LineBreaks)> matrices = [];
        JsonStream.Step readToken = ReadToken;
        while (json.Take(readToken) is [_, ..] text)
        {
            rest.Write(text);
            if (IsAtMatrix)
            {
                matrices.Add(((int)rest.Length - 1, ReadMatrix(), lineBreaks));
                rest.WriteByte((byte)']');
            }
        }

        SourceText source = SourceText.Decode(name, rest.ToArray());
        matrices.ForEach(each => source.Extracted[each.Offset] = (each.Matrix, each.LineBreaks));
        return source;
    }

    private bool ReadToken(ref Utf8JsonReader reader)
    {
        if (!reader.Read())
        {
            return false;
        }

        switch (token = reader.TokenType)
        {
            case JsonTokenType.StartObject or JsonTokenType.StartArray:
                path.Add(null);
                break;
            case JsonTokenType.EndObject or JsonTokenType.EndArray:
                path.RemoveAt(path.Count - 1);
                break;
            case JsonTokenType.PropertyName:
                path[^1] = reader.GetString();
                break;
        }

        return true;
    }

    /// <summary>The first row tells the size.</summary>
    private TravelMatrix ReadMatrix()
    {
        lineBreaks = SourceText.LineBreaksIn(json.Take(ReadRow));
        int size = row.Count;
        TravelMatrix matrix = new(size, (from, to) =>
        {
            if (from > 0 && to == 0)
            {
                lineBreaks += SourceText.LineBreaksIn(json.Take(ReadRow));
            }

            return row.Count == size ? row[to] : throw new JsonException();
        });
        lineBreaks += SourceText.LineBreaksIn(json.Take(ReadToken));
        return size > 0 && token == JsonTokenType.EndArray ? matrix : throw new JsonException();
    }

    private bool ReadRow(ref Utf8JsonReader reader)
    {
        row.Clear();
        if (reader.Read() && reader.TokenType != JsonTokenType.StartArray)
        {
            throw new JsonException();
        }

        while (reader.Read())
        {
            switch (reader.TokenType)
            {
                case JsonTokenType.EndArray:
                    return true;
                case JsonTokenType.Null:
                    row.Add(null);
                    break;
                case JsonTokenType.StartArray when TryReadEstimate(ref reader, out Estimate estimate):
                    row.Add(estimate);
                    break;
                case JsonTokenType.StartArray:
                    return false;
                default:
                    row.Add(Number(ref reader));
                    break;
            }
        }

        return false;
    }
}
