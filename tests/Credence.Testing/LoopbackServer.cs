using System.Collections.Concurrent;
using System.Net;
using System.Net.Sockets;
using System.Text;

namespace Credence.Testing;

/// <summary>An HTTP server on a free loopback port, which answers each GET from a function.</summary>
public sealed class LoopbackServer : IDisposable
{
    /// <summary>Answers that are none: the line goes dead, or stays open and silent.</summary>
    public static readonly (int, string) HangUp = (-1, ""), Silence = (-2, "");

    private readonly TcpListener listener = new(IPAddress.Loopback, port: 0);
    private readonly Func<string, (int Status, string Body)> answer;

    public LoopbackServer(Func<string, (int Status, string Body)> answer)
    {
        this.answer = answer;
        listener.Start();
        _ = Task.Run(Listen);
    }

    public string Address => $"http://{listener.LocalEndpoint}";

    /// <summary>The path and query of each request so far.</summary>
    public ConcurrentQueue<string> Requests { get; } = new();

    /// <summary>The header lines of all requests so far.</summary>
    public ConcurrentQueue<string> RequestHeaders { get; } = new();

    /// <summary>Header lines for every answer, each with its line end.</summary>
    public string Headers { get; init; } = "";

    public void Dispose() => listener.Dispose();

    /// <summary>It ends by the exception that disposing of the listener causes.</summary>
    private async Task Listen()
    {
        while (true)
        {
            _ = Serve(await listener.AcceptTcpClientAsync());
        }
    }

    private async Task Serve(TcpClient client)
    {
        using (client)
        {
            using StreamReader request = new(client.GetStream());
            string target = (await request.ReadLineAsync()).Split(' ')[1];
            while (await request.ReadLineAsync() is { Length: > 0 } header)
            {
                RequestHeaders.Enqueue(header);
            }

            Requests.Enqueue(target);
            (int status, string body) = answer(target);
            if ((status, body) == Silence)
            {
                await request.ReadToEndAsync();
            }
            else if ((status, body) != HangUp)
            {
                await client.GetStream().WriteAsync(Encoding.UTF8.GetBytes(
                    $"HTTP/1.0 {status} Answer\r\n{Headers}"
                    + $"Content-Length: {Encoding.UTF8.GetByteCount(body)}\r\n\r\n{body}"));
            }
        }
    }
}
