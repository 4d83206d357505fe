using System.Text;
using System.Text.Json;

namespace Credence.Formats;

/// <summary>Reads JSON from a stream a step at a time, holding little more of it than the step needs.</summary>
internal sealed class JsonStream
{
    private const int LargestBuffer = 64 << 20;

    private readonly Stream stream;
    private byte[] buffer;
    private int start;
    private int end;
    private bool hasEnded;
    private JsonReaderState state;

    public JsonStream(Stream stream, int bufferSize)
    {
        (this.stream, buffer) = (stream, new byte[bufferSize]);
        Refill();
        start = buffer.AsSpan(0, end).StartsWith(Encoding.UTF8.Preamble) ? Encoding.UTF8.Preamble.Length : 0;
    }

    /// <summary>Reads some tokens; false if they run out first, and it is then begun again with more.</summary>
    public delegate bool Step(ref Utf8JsonReader reader);

    /// <summary>The text that the step read, until the next one; empty at the end of the stream.</summary>
    /// <exception cref="JsonException">The text is not JSON, or one step needs too much of it.</exception>
    public ReadOnlySpan<byte> Take(Step step)
    {
        while (true)
        {
            Utf8JsonReader reader = new(buffer.AsSpan(start..end), hasEnded, state);
            if (step(ref reader))
            {
                ReadOnlySpan<byte> text = buffer.AsSpan(start, (int)reader.BytesConsumed);
                (start, state) = (start + text.Length, reader.CurrentState);
                return text;
            }

            if (hasEnded)
            {
                return [];
            }

            Refill();
        }
    }

    private void Refill()
    {
        Span<byte> rest = buffer.AsSpan(start..end);
        if (rest.Length == buffer.Length)
        {
            buffer = rest.Length < LargestBuffer ? new byte[2 * rest.Length] : throw new JsonException();
        }

        rest.CopyTo(buffer);
        Span<byte> room = buffer.AsSpan(rest.Length);
        (start, end) = (0, rest.Length + stream.ReadAtLeast(room, room.Length, throwOnEndOfStream: false));
        hasEnded = end < buffer.Length;
    }
}
