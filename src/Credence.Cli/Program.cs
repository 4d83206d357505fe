using Credence.Cli;

return (int)App.Run(args, Session.OfThisProcess());
